import { Digester } from "@commons-ts/lang/extras/digester";
import { SaxesParser } from "saxes";
import { Random } from "../../testing/random.ts";
import { workload } from "../workload.ts";

class Book {
  id = 0;
  available = false;
  title = "";
  author = "";
  price = 0;
}

const WORDS = "the quick brown fox jumps over a lazy dog &amp; naïve café".split(" ");

function catalog(books: number): string {
  const random = new Random(1);
  const words = (max: number): string => random.array(2, max, () => random.pick(WORDS)).join(" ");
  const book = (): string =>
    `  <book id="${random.int(1, 1e6)}" available="${random.chance()}">
    <title>${words(8)}</title>
    <author>${words(3)}</author>
    <price>${random.int(100, 9999) / 100}</price>
  </book>\n`;
  return `<?xml version="1.0"?>\n<books>\n${random.array(books, books, book).join("")}</books>\n`;
}

const digester = new Digester()
  .addObjectCreate("books", Array)
  .addObjectCreate("books/book", Book)
  .addSetProperties("books/book")
  .addSetNestedProperties("books/book")
  .addSetNext("books/book", "push");

/** The floor for any reader on saxes: it is told of everything, and builds nothing. */
function countBooks(xml: string): number {
  const parser = new SaxesParser();
  let books = 0;
  parser.on("opentag", ({ name }) => books += name === "book" ? 1 : 0);
  parser.on("text", () => {});
  parser.on("closetag", () => {});
  parser.write(xml).close();
  return books;
}

/** What one would write for this one format, with no checks. */
function readByHand(xml: string): Book[] {
  const parser = new SaxesParser();
  const books: Book[] = [];
  let book = new Book();
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    if (name !== "book") return;
    books.push(book = new Book());
    book.id = Number(attributes.id);
    book.available = attributes.available === "true";
  });
  parser.on("text", (piece) => text += piece);
  parser.on("closetag", ({ name }) => {
    if (name === "title") book.title = text.trim();
    else if (name === "author") book.author = text.trim();
    else if (name === "price") book.price = Number(text);
  });
  parser.write(xml).close();
  return books;
}

export default [
  workload({
    name: "Digester, 1,000 books to objects",
    inputs: [catalog(1000)],
    contenders: {
      ours: (xml) => digester.parse<Book[]>(xml)?.length,
      "bare saxes": countBooks,
      "saxes by hand": (xml) => readByHand(xml).length,
    },
  }),
];
