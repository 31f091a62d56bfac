// A course's SCORM player on another origin, with scorm-again as its runtime.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { inflateRawSync } from "node:zlib";
import { listen } from "./servers.js";

const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css" };

/** Returns a zip's deflated files by name. */
function unzip(zip) {
  const files = {};
  let entry = zip.readUInt32LE(zip.length - 6);
  while (zip.readUInt32LE(entry) === 0x02014b50) {
    const [name, extra, comment] = [28, 30, 32].map((field) => zip.readUInt16LE(entry + field));
    const header = zip.readUInt32LE(entry + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + zip.readUInt32LE(entry + 20));
    files[zip.toString("utf8", entry + 46, entry + 46 + name)] = inflateRawSync(packed);
    entry += 46 + name + extra + comment;
  }
  return files;
}

/** Serves a package. `cmi` is what one learner's visits have committed, and `window.refused` what the runtime would not take. */
export async function startPlayer(zip) {
  const files = unzip(zip);
  const launch = String(files["imsmanifest.xml"]).match(/<resource [^>]*href="([^"]+)"/)[1];
  files["runtime.js"] = readFileSync("node_modules/scorm-again/dist/scorm12.min.js");
  const player = { cmi: {}, down: false };
  const page = () => `<!doctype html><html lang="en"><title>Course</title><body style="margin:0">
    <script src="runtime.js"></script>
    <script>
      window.API = new Scorm12API({ lmsCommitUrl: "/commit", logLevel: 5 });
      API.loadFromJSON(${JSON.stringify({ suspend_data: player.cmi.suspend_data, core: player.cmi.core })});
      window.refused = [];
      const set = API.LMSSetValue.bind(API);
      API.LMSSetValue = (element, value) => {
        const taken = set(element, value);
        if (taken !== "true") refused.push(element);
        return taken;
      };
    </script>
    <iframe src="${launch}" title="Player" style="display:block;border:0;width:100vw;height:100vh"></iframe>`;
  const server = createServer(async (request, response) => {
    const name = request.url.slice(1);
    if (name === "commit") {
      const body = Buffer.concat(await request.toArray());
      if (!player.down) player.cmi = JSON.parse(body).cmi;
      response.end(JSON.stringify({ result: !player.down, errorCode: player.down ? 101 : 0 }));
    } else {
      response.setHeader("Content-Type", TYPES[extname(name) || ".html"] ?? "text/plain");
      response.end(name ? files[name] : page());
    }
  });
  return Object.assign(player, await listen(server));
}
