import 'reflect-metadata'
import { Column, DataSource, Entity, EntitySchema, ManyToOne, OneToMany, PrimaryGeneratedColumn } from 'typeorm'

export enum Role {
  ADMIN = 'admin',
  MEMBER = 'member',
}

export class Address {
  @Column('varchar') city!: string
}

@Entity()
export class User {
  @PrimaryGeneratedColumn() id!: number
  @Column('varchar') name!: string
  @Column('varchar', { nullable: true }) bio?: string
  @Column('simple-enum', { enum: Role }) role!: Role
  @Column('decimal') salary!: string
  @Column(() => Address) address!: Address
  @OneToMany(
    () => Post,
    (post) => post.author,
  )
  posts!: Post[]

  get initial(): string {
    return this.name.charAt(0)
  }
  greet(): string {
    return this.name
  }
}

@Entity()
export class Post {
  @PrimaryGeneratedColumn() id!: number
  @Column('varchar') name!: string
  @Column('int') authorId!: number
  @ManyToOne(
    () => User,
    (user) => user.posts,
  )
  author!: User
}

/** All of its properties are those of the other two as well. */
export const Tag = new EntitySchema<{ id: number; name: string }>({
  name: 'Tag',
  columns: { id: { type: Number, primary: true }, name: { type: String } },
})

export const dataSource = new DataSource({ type: 'sqljs', entities: [User, Post, Tag] })
