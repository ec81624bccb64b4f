import { ChatBedrockConverse } from "@langchain/aws";
import { StringOutputParser } from "@langchain/core/output_parsers";
import { ChatPromptTemplate } from "@langchain/core/prompts";
import { RunnableSequence } from "@langchain/core/runnables";
import { handbook } from "./handbook.js";

const model = new ChatBedrockConverse({
  model: "us.anthropic.claude-sonnet-4-20250514-v1:0",
});

/** Answers a question from the nearest page of the handbook. */
export const answer = RunnableSequence.from([
  async (question: string) => {
    const pages = await handbook.similaritySearch(question, 1);
    return { question, pages: pages.map(({ pageContent }) => pageContent).join("\n") };
  },
  ChatPromptTemplate.fromMessages([
    ["system", "Answer from these pages alone:\n{pages}"],
    ["human", "{question}"],
  ]),
  model,
  new StringOutputParser(),
]);

/** Says which team a question is for. */
export const classify = model.withStructuredOutput(
  { type: "object", properties: { team: { enum: ["people", "finance", "it"] } }, required: ["team"] },
  { name: "classify" },
);
