import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import test from "node:test";

test("a busy server, and then an old token", async (t) => {
  const emulator = spawn("b2-emulator", ["--listen", "127.0.0.1:0"], { stdio: ["ignore", "pipe", "inherit"] });
  t.after(() => emulator.kill());
  const url = String(await once(emulator.stdout, "data")).trim().split(" ").at(-1);
  const call = (path, body, authorization = `Basic ${btoa("test-key-id:test-key")}`) =>
    fetch(url + path, { method: body ? "POST" : "GET", body: JSON.stringify(body), headers: { authorization } });

  const { authorizationToken } = await (await call("/b2api/v4/b2_authorize_account")).json();
  await call("/_emulator/faults", { operation: "b2_list_buckets", kind: "error", status: 503 });
  await call("/_emulator/clock", { advanceMillis: 90_000_000 });
  for (let tries = 0; tries < 2; tries++) await call("/b2api/v4/b2_list_buckets", undefined, authorizationToken);
  const { log } = await (await call("/_emulator/journal")).json();
  assert.deepEqual(log.entries.map((entry) => entry.response.status), [200, 503, 401]);
});
