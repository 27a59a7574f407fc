import { emit } from "./bus.js";

const TOKEN = "fixvenue.token";
const READ_PATIENCE_MS = 10_000;

/** A call that the venue refused, or with status 0 did not answer. */
export class ApiError extends Error {
  constructor(status, body) {
    super(body.error);
    this.status = status;
    this.body = body;
  }
}

/** A tag for template strings, which makes each value one segment of a path. */
export function path(parts, ...values) {
  if (values.some((value) => /^\.\.?$/.test(value))) {
    throw new ApiError(400, { error: "a browser cannot put a name of dots alone in a path" });
  }
  return String.raw(parts, ...values.map(encodeURIComponent));
}

export function get(route, parameters = {}, patienceMs = READ_PATIENCE_MS) {
  const given = Object.entries(parameters).filter(([, value]) => value);
  const query = given.length ? `?${new URLSearchParams(given)}` : "";
  return call(route + query, { signal: AbortSignal.timeout(patienceMs) });
}

export const put = (route, body) => call(route, { method: "PUT", body: JSON.stringify(body) });

export const post = (route, body = {}) =>
  call(route, { method: "POST", body: body instanceof File ? body : JSON.stringify(body) });

/** The token lasts as long as the browser's tab. */
export const setToken = (token) => sessionStorage.setItem(TOKEN, token);

async function call(route, request) {
  const token = sessionStorage.getItem(TOKEN);
  let response;
  let body;
  try {
    const headers = token ? { Authorization: `Bearer ${token}` } : {};
    response = await fetch(route, { ...request, headers });
    body = await response.json();
  } catch {
    emit("link", { state: "gone" });
    throw new ApiError(0, { error: "the venue did not answer" });
  }
  if (response.status === 401) {
    // A call that set out before the token was entered says nothing about that token.
    if (token === sessionStorage.getItem(TOKEN)) {
      emit("link", { state: "locked", refused: Boolean(token) });
    }
  } else if (response.status === 403 || (response.status === 503 && !request.method)) {
    emit("link", { state: "stopped", error: body.error });
  } else {
    emit("link", { state: "live" });
  }
  if (!response.ok) {
    throw new ApiError(response.status, body);
  }
  return body;
}
