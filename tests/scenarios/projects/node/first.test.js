require("./runner.js").declare();
