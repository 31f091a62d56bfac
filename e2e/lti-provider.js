// npm's oidc-provider as a platform: an OpenID Connect implementation that owes nothing to ours.
import { generateKeyPairSync } from "node:crypto";
import { createServer } from "node:http";
import { listen } from "./servers.js";

const CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
const GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
const SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
const CLIENT = "oidc-client";
const LEARNER = "learner-1";

/** Starts a platform, which answers once `serve` has told it where the tool is. */
export async function startProvider() {
  const server = createServer();
  const { origin, stop } = await listen(server);
  /** @type {object[]} the scores that came with a token which oidc-provider had granted */
  const scores = [];
  const entry = {
    issuer: origin,
    client_id: CLIENT,
    deployments: ["1"],
    auth_url: `${origin}/auth`,
    token_url: `${origin}/token`,
    jwks_url: `${origin}/jwks`,
  };

  /** @param {string} tool */
  async function serve(tool) {
    const { Provider, interactionPolicy } = await import("oidc-provider");
    const policy = interactionPolicy.base();
    policy.remove("consent"); // a course does not ask for it
    const toolKeys = await (await fetch(`${tool}/lti/jwks`)).json();
    const provider = new Provider(origin, {
      ...configuration(origin, tool, toolKeys),
      interactions: { policy },
    });
    const serveProtocol = provider.callback();
    server.on("request", async (request, response) => {
      if (request.url.startsWith("/interaction/")) {
        await provider.interactionFinished(request, response, { login: { accountId: LEARNER } });
      } else if (request.url === "/item/scores") {
        const token = await provider.ClientCredentials.find(request.headers.authorization.split(" ")[1]);
        if (token?.scope === SCORE_SCOPE) scores.push(JSON.parse(Buffer.concat(await request.toArray())));
        response.writeHead(token ? 204 : 401).end();
      } else {
        serveProtocol(request, response);
      }
    });
  }

  return { entry, scores, serve, stop };
}

/**
 * Returns the address that signs the learner in to the platform, and the one that starts a launch.
 * @param {{ issuer: string, auth_url: string }} entry
 * @param {string} tool
 */
export function providerAddresses(entry, tool) {
  const signIn = { client_id: "course", response_type: "none", scope: "openid" };
  const login = { iss: entry.issuer, login_hint: LEARNER, target_link_uri: `${tool}/lti/launch` };
  return {
    signIn: `${entry.auth_url}?${new URLSearchParams(signIn)}`,
    login: `${tool}/lti/login?${new URLSearchParams(login)}`,
  };
}

/**
 * @param {string} origin
 * @param {string} tool
 * @param {object} toolKeys
 */
function configuration(origin, tool, toolKeys) {
  const claims = {
    sub: LEARNER,
    [`${CLAIM}version`]: "1.3.0",
    [`${CLAIM}message_type`]: "LtiResourceLinkRequest",
    [`${CLAIM}deployment_id`]: "1",
    [`${CLAIM}target_link_uri`]: `${tool}/lti/launch`,
    [`${CLAIM}resource_link`]: { id: "1" },
    [`${CLAIM}roles`]: ["http://purl.imsglobal.org/vocab/lis/v2/membership#Learner"],
    [`${CLAIM}custom`]: { word: "deque" },
    [GRADES]: { scope: [SCORE_SCOPE], lineitem: `${origin}/item` },
  };
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  return {
    clients: [
      {
        client_id: "course",
        response_types: ["none"],
        grant_types: [],
        redirect_uris: [`${origin}/.well-known/openid-configuration`],
        token_endpoint_auth_method: "none",
      },
      {
        client_id: CLIENT,
        // Only a native client may have a redirect address on loopback.
        application_type: "native",
        response_types: ["id_token"],
        grant_types: ["implicit", "client_credentials"],
        redirect_uris: [`${tool}/lti/launch`],
        token_endpoint_auth_method: "private_key_jwt",
        jwks: toolKeys,
      },
    ],
    jwks: { keys: [privateKey.export({ format: "jwk" })] },
    responseTypes: ["id_token", "none"],
    scopes: ["openid", SCORE_SCOPE],
    claims: { openid: Object.keys(claims) },
    features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
    ttl: { ClientCredentials: 600, Grant: 600, IdToken: 60, Interaction: 600, Session: 600 },
    findAccount: () => ({ accountId: LEARNER, claims: () => claims }),
    async loadExistingGrant({ oidc }) {
      const grant = new oidc.provider.Grant({ clientId: oidc.client.clientId, accountId: LEARNER });
      grant.addOIDCScope("openid");
      await grant.save();
      return grant;
    },
  };
}
