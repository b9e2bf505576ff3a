export const blog = (provider) => `
enum Role {
  READER
  EDITOR @map("editor")
  ADMIN
}

/// Someone who signs in.
model User {
  id        Int      @id @default(autoincrement())
  /// Where mail goes.
  email     String   @unique
  name      String
  nick      String?
  password  String   @default("") // @skip
  salary    Int      @default(0)
  role      Role     @default(READER)
  createdAt DateTime @default(now()) @map("created_at")
  profile   Profile?
  posts     Post[]   @relation("author")
  reviews   Post[]   @relation("reviewer")
  votes     Vote[]
  follows   User[]   @relation("follows")
  followers User[]   @relation("follows")

  @@map("users")
}

model Profile {
  id     Int     @id @default(autoincrement())
  bio    String?
  userId Int?    @unique
  user   User?   @relation(fields: [userId], references: [id])
}

model Post {
  id         Int       @id @default(autoincrement())
  title      String
  views      Int       @default(0)
  rating     Float?
  published  Boolean   @default(false)
  updatedAt  DateTime  @default(now()) @updatedAt
  authorId   Int       @map("author_id")
  author     User      @relation("author", fields: [authorId], references: [id])
  reviewerId Int?
  reviewer   User?     @relation("reviewer", fields: [reviewerId], references: [id])
  topicName  String?
  topic      Topic?    @relation(fields: [topicName], references: [name])
  tags       Tag[]
  votes      Vote[]

  @@index([authorId, id])
  @@index([topicName])
}

model Topic {
  name  String @id
  posts Post[]
}

model Tag {
  id    Int    @id @default(autoincrement())
  label String @unique
  posts Post[]
}

model Vote {
  userId Int
  postId Int
  stars  Int
  user   User   @relation(fields: [userId], references: [id], onDelete: Cascade)
  post   Post   @relation(fields: [postId], references: [id], onDelete: Cascade)
  notes  Note[]

  @@id([userId, postId])
}

model Note {
  id     Int    @id @default(autoincrement())
  text   String
  userId Int
  postId Int
  vote   Vote   @relation(fields: [userId, postId], references: [userId, postId], onDelete: Cascade)
}

model Sample {
  id     String    @id @default(cuid())
  big    BigInt?
  price  Decimal?
  data   Json?
  blob   Bytes?
  at     DateTime?
  role   Role?
  flag   Boolean?
  shown  String    @default("") // @nullable
  ${provider === 'postgresql' ? 'words String[]' : ''}
}
`
