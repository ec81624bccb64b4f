export default { entries: ["index", "jsdom"] };
