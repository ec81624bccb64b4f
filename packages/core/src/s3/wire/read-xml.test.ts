import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzRun } from "../../../test/support/fuzz.js";
import { readXml } from "./read-xml.js";
import { element } from "./write-xml.js";

test("text that is written is read back unchanged", () => {
  const unit = fc.oneof(
    fc.constantFrom(..."<>&\"'\r\n\t ]\u0085\u2028"),
    fc.string({ unit: "grapheme", maxLength: 1 }),
  );
  const property = fc.property(fc.string({ unit }), (Key) => {
    expect(readXml(Buffer.from(element("Object", { Key }))).required("Key").text).toBe(Key);
  });
  fc.assert(property, fuzzRun(1, 300));
});

test("namespaces, comments, CDATA and a byte order mark make no difference", () => {
  const document =
    '\ufeff<?xml version="1.0"?><s:Tag xmlns:s="urn:s"><!-- note --><s:Key>a<![CDATA[<b>]]>&#233;</s:Key></s:Tag>';
  expect(readXml(Buffer.from(document), "Tag").required("Key").text).toBe("a<b>é");
});

test("anything else is a document or a MalformedXML", () => {
  const unit = fc.constantFrom(
    "<a>",
    "</a>",
    "<a/>",
    "<",
    ">",
    "&",
    "&#0;",
    "&__proto__;",
    "<!--",
    "-->",
    "<![CDATA[",
    "]]>",
    "<!DOCTYPE a>",
    "<?x?>",
    " ",
    "x",
  );
  const property = fc.property(fc.string({ unit }), (text) => {
    try {
      return readXml(Buffer.from(text)).name.length > 0;
    } catch (error) {
      return error.code === "MalformedXML";
    }
  });
  fc.assert(property, fuzzRun(1, 2000));
});
