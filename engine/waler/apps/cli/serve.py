"""`waler serve`: the workbench and the HTTP API."""

import os
import signal
import socket
import threading
import webbrowser

import click

from waler.apps.cli import options
from waler.apps.cli.inputs import chosen_edition
from waler.apps.cli.terminal import complain, say
from waler.base.errors import InputError, RuleError
from waler.base.extras import require_extra
from waler.language.plan.sources import read_sources, verify_edition


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8347, show_default=True, help="0 takes any free port.")
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
@click.option(
    "--host", default="127.0.0.1", metavar="ADDRESS", help="Serve other machines too. This turns editing off."
)
@options.spec_option
@options.edition_option
def serve(port: int, no_browser: bool, host: str, spec: str | None, edition: str | None) -> None:
    """Open the workbench in a browser: check a form, read the specification and, with --spec, edit it."""
    require_extra("web", "fastapi", "uvicorn", "latex2mathml")
    import uvicorn

    from waler.apps.web.app import create_app
    from waler.apps.web.guard import is_loopback
    from waler.apps.web.workers import stop_workers

    class Server(uvicorn.Server):
        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            stop_workers()
            await super().shutdown(sockets)

    read_sources(spec)
    app = create_app(spec, host, chosen_edition(edition, spec))
    try:
        verify_edition(app.state.library.default, [each.name for each in app.state.library.editions()])
    except RuleError as error:
        if not app.state.editable:
            raise
        complain(f"{error}\nThe Edit view can mend this.")
    listener = _listen(host, port)
    shown = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    address = f"http://{f'[{shown}]' if ':' in shown else shown}:{listener.getsockname()[1]}/"
    if not is_loopback(host):
        complain("Anyone who can reach this address can use the server, with no password. Editing is off.")
    config = uvicorn.Config(
        app, log_level="critical", proxy_headers=False, server_header=False, ws="none", timeout_graceful_shutdown=2
    )
    _stop_in_order_on_signals()
    try:
        say(f"Waler is at {address}  (Ctrl-C stops it)")
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        Server(config).run([listener])
    except KeyboardInterrupt:
        say("Stopped.")


def _stop_in_order_on_signals() -> None:
    """An orderly exit lets a save finish, and clears the workers' temporary files."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if hasattr(signal, "SIGHUP") and signal.getsignal(signal.SIGHUP) == signal.SIG_DFL:
        signal.signal(signal.SIGHUP, lambda *_: signal.raise_signal(signal.SIGTERM))  # Uvicorn heeds only the latter


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such address"
        message = f"Cannot serve at {host}, port {port} ({cause}). Choose another with --port or --host."
        raise InputError(message) from None
    # Connections inherit this. Without it, every reply waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
