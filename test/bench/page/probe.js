// Runs in the page, before the app. It times commands by the worker's replies, and counts frames.
{
  const waiting = new Set();
  const settled = [];
  let asked = 0;
  const post = Worker.prototype.postMessage;
  const heard = new WeakSet();
  Worker.prototype.postMessage = function (message, ...rest) {
    if (!heard.has(this)) {
      heard.add(this);
      this.addEventListener('message', ({ data }) => {
        if (waiting.delete(data.id) && waiting.size === 0)
          for (const done of settled.splice(0)) done();
      });
    }
    if (message.path?.[0] === 'perform') {
      waiting.add(message.id);
      asked++;
    }
    post.call(this, message, ...rest);
  };

  const frame = () => new Promise(requestAnimationFrame);
  const task = () => new Promise((resolve) => setTimeout(resolve));

  window.probe = {
    /** Milliseconds from `action` until the worker has answered it and the next frame is painted, if it asks the worker anything. */
    async time(action) {
      const answered = new Promise((resolve) => settled.push(resolve));
      const [started, before] = [performance.now(), asked];
      action();
      await task();
      if (asked === before) return undefined;
      await answered;
      await frame();
      await task();
      return performance.now() - started;
    },

    /** Frames a second, with `eachFrame` called in every one. */
    async frameRate(seconds, eachFrame) {
      const started = await frame();
      let [count, now] = [0, started];
      for (; now - started < 1000 * seconds; now = await frame(), count++) eachFrame?.(count);
      return (1000 * count) / (now - started);
    },
  };
}
