import { ROOT } from "../common/project.ts";
import { findExamples, testExamples } from "../testing/doc_examples.ts";

testExamples(findExamples(ROOT));
