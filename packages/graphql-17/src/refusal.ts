/** Something that the user has to put right. It is printed with no stack. */
export class Refusal extends Error {}
