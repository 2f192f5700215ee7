/**
 * The longest task of the page's thread during some work, in ms by the clock and on the processor.
 * From Chromium's own trace, which unlike a PerformanceObserver also has the tasks under 50 ms.
 */
export async function longestTask(page, work) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threads = traceEvents.filter((event) => event.args?.name === "CrRendererMain");
  const onPage = (event) => threads.some(({ pid, tid }) => pid === event.pid && tid === event.tid);
  const tasks = traceEvents.filter((event) => event.name === "RunTask" && event.dur && onPage(event));
  const most = (time) => tasks.reduce((most, task) => Math.max(most, task[time] ?? 0), 0) / 1000;
  return { clock: most("dur"), processor: most("tdur") };
}
