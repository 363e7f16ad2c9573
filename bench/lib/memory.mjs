/** The bytes of JavaScript objects, their buffers and the DOM's objects that outlive garbage collection. */
export async function liveBytes(page) {
  const session = await page.createCDPSession();
  // Freeing a DOM node can take one round for its wrapper and another for the node.
  for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
  const {
    usedSize,
    embedderHeapUsedSize = 0,
    backingStorageSize = 0,
  } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize + embedderHeapUsedSize + backingStorageSize;
}
