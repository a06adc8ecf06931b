import { Digester } from "@commons-ts/lang/extras/digester";
import {
  getValueAsString,
  Validator,
  ValidatorResources,
} from "@commons-ts/lang/extras/validator/forms";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { assertType, type IsExact } from "@std/testing/types";

interface Book {
  title: string;
}

const books = new Digester()
  .addSetNext("books/book", (list: Book[], book: Book) => list.push(book))
  .addCallMethod("books/book/title", (book: Book, title) => book.title = title, 0)
  .parse<Book[]>("<books/>");
assertType<IsExact<typeof books, Book[] | null>>(true);

// @ts-expect-error: a class is passed as itself.
new Digester().addObjectCreate("books/book", "Book");

const resources = new ValidatorResources(["<form-validation/>", new Uint8Array(0)], {
  methods: {
    short: (_bean, _field, { value }) => Promise.resolve((value?.length ?? 0) < 5),
    filled: (bean, field) => getValueAsString(bean, field.getProperty()) !== "",
  },
});
const schema = new Validator<Book>(resources, "book") satisfies StandardSchemaV1<Book>;
assertType<IsExact<StandardSchemaV1.InferOutput<typeof schema>, Book>>(true);
schema.validate(new FormData());
