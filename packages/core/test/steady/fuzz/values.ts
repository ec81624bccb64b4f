import { Random } from "../../../src/support/random.js";

export function diceOf(seed) {
  const random = new Random(seed);
  const below = (count) => random.below(count);
  return { below, oneIn: (count) => below(count) === 0, pick: (list) => list[below(list.length)] };
}

export const NAMES = "__proto__ constructor prototype toString hasOwnProperty valueOf length then 0".split(
  " ",
);

const NUMBERS =
  `0 -0 -1 1 2 00001 +1 1.5 1e3 1e-400 1e39 1e400 -1e400 0x10 NaN Infinity 1000 1001 10001 36500 99999999
  2147483647 2147483648 4294967296 999999999999999 9007199254740993 ${"9".repeat(400)}`.split(/\s+/);

const DATES = [
  ...`0000-00-00T00:00:00Z 0000-01-01T00:00:00Z 1969-12-31T00:00:00Z 9999-12-31T00:00:00Z 9999-12-31T23:59:59-23:59
    2100-02-30T00:00:00Z +275760-09-13T00:00:00Z 20261301T250000Z`.split(/\s+/),
  "Thu, 01 Jan 275760 00:00:00 GMT",
];

const UNICODE = [
  ..."é\0\u0001\t\n\r\u007f\u0085\u00a0\u2028\u202e\ufeff\ufffe\uffffİß💥",
  "\ud800",
  "\udc00",
  "e\u0301",
];

const SYNTAX = [
  ...`% %00 %zz %C0%80 %ED%A0%80 %EF%BF%BF %25 + & = ; , : ? # * ** / // . .. ../.. \\ " ' < > ]]> &amp; &#0; &#xFFFF; &x;
    $ $& \${ \${} \${*} { } [ ] ( null true bytes= bytes=-0 bytes=9-1 bytes=0-0,1-1 arn: arn:aws:s3::: W/"" e30=`.split(
    /\s+/,
  ),
  "",
  " ",
  "\r\nx-injected: 1",
];

/** Text to put in place of `valid`. `known` is what other requests hold, which is valid somewhere else. */
export function oddText(dice, valid, known) {
  const piece = () => dice.pick(dice.pick([NAMES, NUMBERS, DATES, UNICODE, SYNTAX, SYNTAX, known]));
  const at = dice.below(valid.length + 1);
  return dice.pick([
    piece,
    piece,
    () => dice.pick(known),
    () => valid.replace(/\d+/, () => dice.pick(NUMBERS)),
    () => (/^\d{4}-/.test(valid) ? dice.pick(DATES) : /^\d+$/.test(valid) ? dice.pick(NUMBERS) : piece()),
    () => valid.slice(0, at),
    () => valid + piece(),
    () => valid.slice(0, at) + piece() + valid.slice(at + dice.below(3)),
    () => `${valid.slice(0, at)}${"".padEnd(dice.pick([64, 256, 1025, 4000]), piece())}${valid.slice(at)}`,
  ])();
}

/** The source text of a JSON value, which may be one that `JSON.stringify` cannot write. */
export function oddJson(dice, valid, known) {
  const text = JSON.stringify(valid);
  const depth = dice.pick([2, 40, 250, 3000, 9000]);
  const name = JSON.stringify(
    dice.pick(dice.pick([NAMES, known, ["$and", "$or", "$not", "$eq", "$in", ""]])),
  );
  const string = () => JSON.stringify(oddText(dice, typeof valid === "string" ? valid : "", known));
  return dice.pick([
    string,
    string,
    () => dice.pick(NUMBERS.filter((number) => /^-?(0|[1-9]\d*)(\.\d+)?(e-?\d+)?$/.test(number))),
    () =>
      dice.pick([
        "null",
        "true",
        "[]",
        "{}",
        '""',
        "[null]",
        "[[]]",
        "[{}]",
        '{"toString":1}',
        '{"length":1e9}',
      ]),
    () => `[${text}]`,
    () => `{${name}:${text}}`,
    () => `[${Array(text.length > 500 ? 2 : dice.pick([2, 101, 501])).fill(text)}]`,
    () => `${"[".repeat(depth)}${text}${"]".repeat(depth)}`,
    () => `${`{${name.slice(0, 20).replace(/\\.*|"?$/s, '"')}:[`.repeat(depth)}${text}${"]}".repeat(depth)}`,
  ])();
}
