import { once } from "node:events";
import type { Server } from "../support/server.ts";

/** The most that the Worker's isolate holds while `work` runs, in MB: its heap and buffers, garbage included. */
export async function peakHeapDuring({ miniflare }: Server, work: () => Promise<unknown>): Promise<number> {
  const inspector = await miniflare.getInspectorURL();
  const targets = await (await fetch(`http://${inspector.host}/json`)).json();
  const socket = new WebSocket(targets.find(({ id }) => id.startsWith("core:user:")).webSocketDebuggerUrl);
  await once(socket, "open");

  const sizes: number[] = [];
  socket.addEventListener("message", ({ data }) => {
    const { usedSize, backingStorageSize = 0 } = JSON.parse(data).result ?? {};
    if (usedSize) sizes.push(usedSize + backingStorageSize);
  });
  let id = 0;
  const sampling = setInterval(
    () => socket.send(JSON.stringify({ id: ++id, method: "Runtime.getHeapUsage" })),
    10,
  );
  try {
    await work();
  } finally {
    clearInterval(sampling);
    socket.close();
  }
  if (!sizes.length) throw new Error("The inspector gave no heap size.");
  return Math.max(...sizes) / 2 ** 20;
}
