"""A simulated file of the IERS, and a local server that hands it out."""

import contextlib
import http.server
import threading


def finals(first_day, observed, predicted, dut1=0.1):
    """A simulated IERS file in the finals2000A columns."""
    flags = "I" * observed + "P" * predicted
    return "".join(
        f"{'':7}{first_day + k:8.2f} {flag} {0.1:9.6f}{0:9.6f} {0.3:9.6f}{0:9.6f}  {flag}{dut1:10.7f}{0:10.7f}\n"
        for k, flag in enumerate(flags)
    )


@contextlib.contextmanager
def serving(body, length=None, status=200):
    """Serve these bytes on a loopback port, claiming `length` of them."""

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(status)
            if length is not False:
                self.send_header("Content-Length", str(length or len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *arguments):
            pass

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/finals2000A.all"
        server.shutdown()
