// Answers with the cookies that it was sent.
require("node:http")
  .createServer((request, response) => response.end(request.headers.cookie ?? "no cookies"))
  .listen(process.env.PORT, "127.0.0.1");
