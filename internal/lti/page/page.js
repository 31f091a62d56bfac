// Does the one task that the server gave this page.

/**
 * @typedef {object} Task
 * @property {"put" | "get" | "submit" | "finish"} name
 * @property {string} frame the platform's frame that has the storage, or "_parent"
 * @property {string} origin the only origin that may be told or believed
 * @property {string} key
 * @property {string} value
 * @property {string} next
 */

const ANSWER_MILLISECONDS = 3000;

/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

/** @type {Task} */
const task = JSON.parse(find("main").dataset.task ?? "{}");
/** @type {Window} */
const platform = window.parent === window ? (window.opener ?? window) : window.parent;

/**
 * Sends a message to the platform's storage, and rejects if that fails or stays silent.
 * @param {string} subject
 * @param {{ value?: string | null }} content
 * @returns {Promise<{ value?: unknown }>}
 */
function askStorage(subject, content) {
  return new Promise((resolve, reject) => {
    /** @type {Window} */
    const storage = task.frame === "_parent" ? platform : Reflect.get(platform.frames, task.frame);
    const id = crypto.randomUUID();
    addEventListener("message", ({ source, origin, data }) => {
      if (source !== storage || origin !== task.origin) return;
      if (data?.subject !== `${subject}.response` || data.message_id !== id) return;
      if (data.error) reject(data.error);
      else resolve(data);
    });
    setTimeout(reject, ANSWER_MILLISECONDS);
    storage.postMessage({ subject, message_id: id, key: task.key, ...content }, task.origin);
  });
}

/**
 * The page's words say what to do without the storage, so they show only once that has failed.
 * @param {() => Promise<void>} attempt
 */
async function quietly(attempt) {
  find("#words").hidden = true;
  try {
    await attempt();
  } catch {
    find("#words").hidden = false;
  }
}

async function putSecret() {
  await askStorage("lti.put_data", { value: task.value });
  location.replace(task.next);
}

async function getSecret() {
  const { value } = await askStorage("lti.get_data", {});
  // Clearing it makes the launch good for one use, but the launch does not wait on a platform that cannot.
  askStorage("lti.put_data", { value: null }).catch(() => {});
  /** @type {HTMLInputElement} */ (find("[name=stored_secret]")).value = String(value ?? "");
  document.forms[0].submit();
}

const tasks = {
  put: () => quietly(putSecret),
  get: () => quietly(getSecret),
  submit: () => document.forms[0].submit(),
  finish: () =>
    find("button").addEventListener("click", () =>
      platform.postMessage({ subject: "org.imsglobal.lti.close" }, "*"),
    ),
};
tasks[task.name]();
