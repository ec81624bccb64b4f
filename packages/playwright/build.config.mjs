export default { entries: ["index"] };
