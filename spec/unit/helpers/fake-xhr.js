/**
 * An XMLHttpRequest on the mock clock, so that each version's real $httpBackend does its own
 * timeouts and aborts. The URL's query scripts the answer:
 *
 *   ms=300     when it comes (default 100)
 *   status=500 its status; with times=1, only for the first so many attempts
 *   body=text  its body (default {"ok":true})
 *   cut        the connection is lost instead
 */
function createFakeXhr(defer, wire) {
  return class FakeXhr {
    constructor() {
      this.headers = {};
      this.listeners = [];
      this.upload = {
        addEventListener: (type, listener) => this.addEventListener(`upload ${type}`, listener),
      };
    }

    addEventListener(type, listener) {
      this.listeners.push({ type, listener });
    }

    /** The body goes up in the first half of the time, and half the response comes down in the third quarter. */
    sendEvents(ms, sent) {
      [
        [0.25, 'upload progress', sent / 2, sent],
        [0.5, 'upload progress', sent, sent],
        [0.5, 'upload load', sent, sent],
        [0.75, 'progress', 500, 1000],
      ].forEach(([when, name, loaded, total]) =>
        this.listeners
          .filter(({ type }) => type === name && total)
          .forEach(({ listener }) =>
            defer(() => listener({ lengthComputable: true, loaded, total }), ms * when),
          ),
      );
    }

    open(method, url) {
      Object.assign(this, { method, url });
    }

    setRequestHeader(name, value) {
      this.headers[name] = value;
    }

    getAllResponseHeaders() {
      if (!this.status) return '';
      return `Content-Type: ${this.response.startsWith('{') ? 'application/json' : 'text/plain'}`;
    }

    send(body) {
      const { method, url, headers, withCredentials } = this;
      const query = new URLSearchParams(url.split('?')[1]);
      const attempt = wire.filter((sent) => sent.url === url).length;
      const failing = attempt < Number(query.get('times') ?? Infinity);
      wire.push({ method, url, headers, body, withCredentials, at: defer.now });

      this.sendEvents(Number(query.get('ms') ?? 100), body?.length ?? 0);
      this.timer = defer(
        () => {
          const status = Number((failing && query.get('status')) || 200);
          if (query.has('cut')) this.end('onerror', 0, '');
          else this.end('onload', status, query.get('body') ?? '{"ok":true}');
        },
        Number(query.get('ms') ?? 100),
      );
    }

    abort() {
      defer.cancel(this.timer);
      this.end('onabort', 0, '');
    }

    end(event, status, response) {
      Object.assign(this, { readyState: 4, status, statusText: '', response });
      // 1.2 listens to the one, later versions to the other.
      this.onreadystatechange?.();
      this[event]?.();
    }
  };
}

module.exports = { createFakeXhr };
