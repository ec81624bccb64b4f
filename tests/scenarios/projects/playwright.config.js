module.exports = {
  testDir: "playwright",
  use: { bento: JSON.parse(process.env.OVERRIDES ?? "{}") },
  timeout: 120_000,
};
