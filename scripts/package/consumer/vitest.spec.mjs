import * as lang from "@commons-ts/lang";
import * as serialization from "@commons-ts/lang/extras/objects/serialization";
import manifest from "@commons-ts/lang/package.json" with { type: "json" };
import { expect, test, vi } from "vitest";
import expectations from "./expectations.cjs";

expectations({ test, expect, clock: vi }, { lang, serialization, manifest });
