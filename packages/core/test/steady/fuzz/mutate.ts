import { HEADERS, PARAMETERS } from "../../../src/s3/wire/members.js";
import { NAMES, oddJson, oddText } from "./values.js";

const METHODS = ["GET", "PUT", "POST", "DELETE", "HEAD", "OPTIONS", "PATCH"];
const OTHER_HEADERS =
  `host origin access-control-request-headers x-amz-trailer x-amz-decoded-content-length referer
  x-amz-sdk-checksum-algorithm x-amz-security-token x-amz-meta- x-bento-scope x-bento-clock date`.split(
    /\s+/,
  );
const HOLE = "a hole to fill";

/** Gives a function that changes a request in one place. It borrows names and values from `samples`. */
export function mutator(dice, samples) {
  const bodies = samples.map(({ body }) => body.subarray(0, 4000)).join(" ");
  const pairs = samples.flatMap(({ query, headers }) => [...query, ...Object.entries(headers)]);
  const known = [...new Set([...pairs.map(([, value]) => value), ...bodies.match(/[\w:$*-]{2,60}/g)])];
  const elements = [...new Set(bodies.match(/<(\w+)>.*?<\/\1>/g))];
  const headerNames = [...Object.values(HEADERS), ...OTHER_HEADERS, ...NAMES];
  const parameters = [
    ...Object.values(PARAMETERS),
    ...samples.flatMap(({ query }) => query.map(([name]) => name)),
  ];
  const odd = (valid) => oddText(dice, valid, known);

  function inPairs(list, names) {
    const at = dice.below(list.length);
    const [name, value] = list[at] ?? ["", ""];
    const added = dice.pick(names);
    const elsewhere = pairs.find(([other]) => other === added)?.[1] ?? "";
    return dice.pick([
      () => list.toSpliced(at, 1, [name, odd(value)]),
      () => list.toSpliced(at, 1, [name, odd(value)]),
      () => list.toSpliced(at, 1),
      () => [...list, [name, odd(value)]],
      () => [...list, [added, dice.oneIn(2) ? elsewhere : odd(elsewhere)]],
      () => [...list, [name + odd(""), value]],
    ])();
  }

  function inXml(text) {
    const found = [...text.matchAll(/<(\w+)(?=[^>]*>(.*?)<\/\1>)/gs)];
    if (found.length === 0) return odd(text);
    const { index, 1: name, 2: inner } = dice.pick(found);
    const start = text.indexOf(">", index) + 1;
    const end = start + inner.length + name.length + 3;
    const whole = text.slice(index, end);
    const holding = (content) => `${text.slice(index, start)}${content}</${name}>`;
    const escaped = (value) => value.replace(/[<&\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    const other = dice.pick(dice.pick([NAMES, known]));
    const changed = dice.pick([
      () => holding(escaped(odd(inner))),
      () => holding(escaped(odd(inner))),
      () => holding(escaped(odd(inner))),
      () => holding(dice.pick(["", odd(inner), `<![CDATA[${odd(inner)}]]>`])),
      () => "",
      () => whole.repeat(whole.length > 500 ? 2 : dice.pick([2, 101, 1001])),
      () => whole + dice.pick(elements),
      () => `<${other}>${inner}</${other}>`,
      () => `<${name} ${dice.pick([other, "xsi:type"])}="${escaped(odd(""))}">${inner}</${name}>`,
      () => holding(`${`<${name}>`.repeat(dice.pick([1, 9000]))}${whole}</${name}>`),
    ])();
    return text.slice(0, index) + changed + text.slice(end);
  }

  function inJson(text) {
    const places = [];
    let root;
    try {
      root = JSON.parse(text, function (name, value) {
        places.push([this, name, value]);
        return value;
      });
      JSON.stringify(root);
    } catch {
      return odd(text);
    }
    const [holder, name, value] = dice.pick(places);
    if (value === root) return oddJson(dice, value, known);
    const isDocument = typeof value === "string" && value.startsWith("{");
    const filling = isDocument ? JSON.stringify(inJson(value)) : oddJson(dice, value, known);
    const add = (key, added) => Object.defineProperty(holder, key, { value: added, enumerable: true });
    const rename = () => delete holder[name] && add(odd(name), value);
    const replace = () => add(name, HOLE);
    const others = [
      () => delete holder[name],
      rename,
      () => add(dice.pick([...NAMES, dice.pick(known)]), HOLE),
    ];
    (Array.isArray(holder) || isDocument || dice.oneIn(2) ? replace : dice.pick(others))();
    return JSON.stringify(root).replace(`"${HOLE}"`, () => filling);
  }

  function inBody(request) {
    const { body, form } = request;
    if (form && !dice.oneIn(4)) {
      const change = dice.oneIn(2)
        ? { policy: inJson(form.policy) }
        : { fields: inPairs(form.fields, headerNames) };
      return { form: { ...form, ...change } };
    }
    const text = body.toString();
    const structured = { "<": inXml, "{": inJson }[text[0]];
    if (structured && !dice.oneIn(8)) return { body: Buffer.from(structured(text)) };
    return { damage: (bytes) => Buffer.from(odd(bytes.toString("latin1")), dice.pick(["latin1", "utf8"])) };
  }

  function inPath({ path }) {
    const segments = path.split("/");
    const at = 1 + dice.below(segments.length - 1);
    const text = odd(dice.oneIn(2) ? (segments[at] ?? "") : "");
    return { path: segments.toSpliced(at, 1, percentEncoded(text, dice.oneIn(3))).join("/") };
  }

  const inQuery = ({ query }) => ({ query: inPairs(query, [...parameters, ...NAMES]) });
  const inHeaders = ({ headers }) => ({
    headers: Object.fromEntries(inPairs(Object.entries(headers), headerNames)),
  });
  const rarely = [
    () => ({ method: dice.pick(METHODS) }),
    () => ({ service: dice.pick(["s3", "s3vectors", "bedrock", "sqs"]) }),
    () => ({ body: dice.pick(samples).body }),
    () => ({ signing: dice.pick(["none", "query", "checked"]) }),
    () => ({
      signing: dice.pick(["header", "query", "checked"]),
      inSignature: (list) => inPairs(list, NAMES),
    }),
  ];
  return (request) => {
    const hasBody = request.form || request.body.length > 0;
    const usually = [inPath, inQuery, inHeaders, inHeaders, ...Array(hasBody ? 7 : 0).fill(inBody)];
    return { ...request, ...dice.pick(dice.oneIn(7) ? rarely : usually)(request) };
  };
}

/** With `barely`, only what HTTP cannot carry is escaped, so that a stray `%` or `&` arrives as it is. */
export function percentEncoded(text, barely = false) {
  const escaped = (sign) => Buffer.from(sign).toString("hex").replace(/../g, "%$&");
  return text.replace(barely ? /[^!-~]/gu : /[^\w.~-]/gu, escaped);
}
