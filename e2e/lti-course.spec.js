// The server as a tool of the mock platform, from the picker to the gradebook. Its refusals are tested in Go.
import { execFile } from "node:child_process";
import { mkdir, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { promisify } from "node:util";
import { test as base, button, expect, expectAccessible } from "./fixtures.js";
import { startDemo } from "./lti-rig.js";
import { BINARY, listen, startQueuelab } from "./servers.js";

const QUEUE = `struct Node { int data; Node* next; };
class Queue {
  Node* left; Node* right;
public:
  Queue() { left = new Node; right = left; }
  void enqueue(int item) { right->data = item; right->next = new Node; right = right->next; }
  int dequeue() { Node* p = left; int item = p->data; left = left->next; delete p; return item; }
};`;

/** The server and the platform must each know the other's address before they start. */
async function freePort() {
  const { origin, stop } = await listen(createServer());
  stop();
  return Number(new URL(origin).port);
}

const test = base.extend({
  platform: [
    async ({}, use, { project, workerIndex }) => {
      const folder = `${project.outputDir}/lti-course-${workerIndex}`;
      const [key, platforms] = [`${folder}/key.pem`, `${folder}/platforms.json`];
      await mkdir(folder, { recursive: true });
      await promisify(execFile)(BINARY, ["lti-key", key]);
      const port = await freePort();
      const tool = `http://localhost:${port}`;
      const mock = await startDemo(["-tool", tool]);
      await writeFile(platforms, JSON.stringify(mock.file));
      const args = ["-base-url", tool, "-lti-key", key, "-lti-platforms", platforms];
      const server = await startQueuelab(args, port);
      await use(mock.platform);
      await Promise.all([server.stop(), mock.stop()]);
    },
    { scope: "worker" },
  ],
  course: ({ page, platform }, use, { testId: link }) => {
    const tool = page.frameLocator("[name=tool]");
    return use({
      tool,
      embed: tool.frameLocator("iframe"),
      notice: tool.locator("#grade"),
      open: (visit) => page.goto(`${platform}/course?${new URLSearchParams({ link, ...visit })}`),
      grade: async () => (await page.request.get(`${platform}/test/grade?link=${link}`)).json(),
      failScores: (status) => page.request.post(`${platform}/test/fail?endpoint=scores&status=${status}`),
    });
  },
});

test.use({ reducedMotion: "reduce" });

/** Steps to the next question, and chooses until the answer is right. Returns whether the first choice was. */
async function answerNext(embed) {
  const untried = embed.locator("[data-answer]:not([data-judged])");
  await stepToQuestion(embed);
  let tries = 0;
  for (; (await untried.count()) > 0; tries++) await untried.last().press("Enter");
  return tries === 1;
}

async function stepToQuestion(embed) {
  const place = () => embed.locator("#scrubber").inputValue();
  const asking = async () => (await embed.locator("[data-answer]").count()) > 0;
  while (!(await asking())) {
    const before = await place();
    await embed.locator("#step").press("Enter");
    await expect
      .poll(async () => (await asking()) || (await place()) !== before, { intervals: [20] })
      .toBe(true);
  }
}

test("a picked lesson is graded through a 409, and goes on at the next visit", async ({ page, course }) => {
  const { tool, embed, notice } = course;
  await course.open({ pick: 1, role: "Instructor" });
  await tool.getByRole("combobox", { name: "Lesson" }).selectOption("header-node");
  await expectAccessible(page);
  await button(tool, "Add the lesson").click();
  await expect(tool.getByRole("listitem").last()).toHaveText("The header node");

  const lesson = { custom_activity: "lesson", custom_lesson: "header-node" };
  await course.open(lesson);
  await course.failScores(409);
  await embed.locator("[name=answer]").fill("5");
  await embed.locator("[name=answer]").press("Enter");
  await expect(notice).toContainText("nothing is lost");
  expect(await course.grade()).toBeNull();
  await course.failScores(0);
  await expect(notice).toContainText("25% is in the gradebook", { timeout: 10000 });

  await course.open(lesson);
  await expect(notice).toContainText("so far is 25%");
  await expect(embed.locator("#lesson-score")).toContainText("1 of 4 parts done");
  await expect(embed.locator("a", { hasText: /in Java|in queuelab/ })).toHaveCount(0);
  await expect(embed.locator("#predict")).toHaveAttribute("aria-pressed", "true");
  let [right, asked] = [0, 0];
  for (; !(await embed.locator("#lesson-score").textContent()).includes("2 of 4"); asked++)
    right += Number(await answerNext(embed));
  expect(right).toBeGreaterThan(0);
  await expect
    .poll(course.grade, { timeout: 10000 })
    .toMatchObject({ fraction: expect.closeTo((1 + right / asked) / 4, 4) });
});

test("a skipped question stays missed in a scenario's grade", async ({ course }) => {
  const { embed } = course;
  await course.open({ custom_activity: "scenario", custom_link: "ops=enqueue+1&lanes=blank&predict=1" });
  await stepToQuestion(embed);
  await embed.locator("#step").press("Enter");
  await expect(embed.locator("[data-judged=skipped]")).toBeVisible();
  await embed.locator("#back").click();
  for (const _question of [1, 2]) {
    await stepToQuestion(embed);
    await embed.locator(".node[data-answer]").last().click();
    await expect(embed.locator("b[data-judged=right]")).toBeVisible();
  }
  await expect(embed.locator("#predict")).toHaveText("Predict: 1 of 2");
  await expect.poll(course.grade).toMatchObject({ fraction: 0.5 });
});

test("a queue is handed in as a file, after one that cannot be read", async ({ course }) => {
  const { tool, notice } = course;
  await course.open({ custom_activity: "hand-in" });
  await tool.locator("#source").fill(QUEUE.replace("right = left;", "right = ;"));
  await button(tool, "Hand in").click();
  await expect(notice).toContainText("no grade was sent");
  const file = { name: "queue.cpp", mimeType: "text/plain", buffer: Buffer.from(QUEUE) };
  await tool.locator("#file").setInputFiles(file);
  await expect(tool.locator("#verdict h2")).toHaveText("No fault found");
  await expect(tool.locator("#verdict a")).toHaveAttribute("target", "_blank");
  await expect.poll(course.grade).toMatchObject({ fraction: 1 });
});

test("a course that asks for Chinese gets it from the picker to the gradebook", async ({ course }) => {
  const { tool, embed, notice } = course;
  await course.open({ pick: 1, role: "Instructor", custom_locale: "zh" });
  await button(tool, "添加作业").click();
  await expect(tool.getByRole("listitem").last()).toHaveText("提交你的队列");

  await course.open({
    custom_activity: "scenario",
    custom_link: "ops=enqueue+1&lanes=blank&predict=1&locale=zh",
  });
  await expect(embed.locator("html")).toHaveAttribute("lang", "zh-CN");
  for (const _question of [1, 2]) await answerNext(embed);
  await expect.poll(course.grade).toMatchObject({ comment: expect.stringContaining("共 2 题") });

  await course.open({ custom_activity: "hand-in", custom_locale: "zh" });
  await course.failScores(409);
  await tool.locator("#source").fill(QUEUE);
  await button(tool, "提交").click();
  await expect(tool.locator("#verdict h2")).toHaveText("未发现错误");
  await expect(notice).toContainText("会自动重新发送");
  await course.failScores(0);
  await expect(notice).toContainText("100%", { timeout: 10000 });
});
