// Who may call: API keys, and the origins of web pages.
import { createHash, timingSafeEqual } from "node:crypto";
import { BlockList, isIP } from "node:net";
import { Code, ConnectError } from "@connectrpc/connect";
import { type Settings, SetupError } from "../options.js";
import type { NodeRequest, NodeResponse } from "./exchange.js";

const EXPOSED_HEADERS =
  "grpc-status, grpc-message, grpc-status-details-bin, grpc-encoding, connect-content-encoding, content-encoding";

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet("127.0.0.0", 8);
LOOPBACK.addAddress("::1", "ipv6");

export function isLoopback(host: string): boolean {
  const address = host.replace(/^\[|\]$/g, "");
  if (!isIP(address)) return /(^|\.)localhost$/.test(address);
  return LOOPBACK.check(address, isIP(address) === 6 ? "ipv6" : "ipv4");
}

export class Access {
  private readonly keyDigests: Buffer[];
  private readonly origins: Set<string>;

  constructor(
    { apiKeys = [], corsOrigins = [] }: Settings,
    /** Whether being on this machine is all that lets a caller in. */
    private readonly loopbackOnly: boolean,
  ) {
    if (apiKeys.some((key) => key.trim() === "")) throw new SetupError("an API key must not be empty");
    this.keyDigests = apiKeys.map(digest);
    this.origins = new Set(corsOrigins.map(originOf));
  }

  /** Throws unless the caller may use the API. */
  check(header: Headers, query: URLSearchParams): void {
    if (this.keyDigests.length === 0) {
      if (this.isTrustedPage(header)) return;
      throw new ConnectError("pages of this origin may not call the server; see --cors-origin", Code.PermissionDenied);
    }
    const bearer = /^bearer +(.+)$/i.exec(header.get("authorization") ?? "")?.[1];
    const given = [header.get("x-goog-api-key"), query.get("key"), query.get("$key"), bearer].filter(
      (key) => key != null,
    );
    if (given.map(digest).some((key) => this.keyDigests.some((known) => timingSafeEqual(key, known)))) return;
    const problem = given.length > 0 ? "the API key is not valid" : "an API key is required";
    throw new ConnectError(`${problem}: send one as x-goog-api-key, ?key= or a bearer token`, Code.Unauthenticated);
  }

  /** Adds the CORS headers that apply. True if that answers the request. */
  applyCors({ method, headers }: NodeRequest, response: NodeResponse): boolean {
    if (this.origins.size === 0) return false;
    response.setHeader("vary", "origin");
    if (!headers.origin || !this.isListed(headers.origin)) return false;
    response.setHeader("access-control-allow-origin", headers.origin);
    response.setHeader("access-control-expose-headers", EXPOSED_HEADERS);
    if (method !== "OPTIONS") return false;
    response.setHeader("access-control-allow-methods", "GET, POST, DELETE");
    response.setHeader("access-control-allow-headers", headers["access-control-request-headers"] ?? "");
    response.setHeader("access-control-max-age", "7200");
    response.writeHead(204);
    response.end();
    return true;
  }

  private isListed(origin: string): boolean {
    return this.origins.has("*") || this.origins.has(origin);
  }

  /**
   * Browsers let any page post to any server without asking, and CORS only hides the answer. A page can also point its
   * own host name at 127.0.0.1. With no keys, this is what keeps such a page from starting solves and writing files.
   */
  private isTrustedPage(header: Headers): boolean {
    const origin = header.get("origin");
    if (origin === null || this.isListed(origin)) return true;
    if (!URL.canParse(origin)) return false;
    const { host, hostname } = new URL(origin);
    return host === header.get("host") && (!this.loopbackOnly || isLoopback(hostname));
  }
}

/** Equal lengths let keys be compared in constant time. */
function digest(key: string): Buffer {
  return createHash("sha256").update(key).digest();
}

function originOf(given: string): string {
  if (given === "*") return given;
  if (/^https?:\/\//.test(given) && URL.canParse(given)) return new URL(given).origin;
  throw new SetupError(`the CORS origin "${given}" must be * or of the form https://host`);
}
