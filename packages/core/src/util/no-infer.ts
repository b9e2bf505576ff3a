/** Keeps TypeScript from inferring `T` here. The built-in type of this name needs TypeScript 5.4. */
export type NoInfer<T> = [T][T extends unknown ? 0 : never]
