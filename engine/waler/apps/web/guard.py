"""Keeps a local tool local: no foreign Host, no write from another site, and no oversized body."""

import ipaddress
import json
from typing import Any
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import ClientDisconnect
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from waler.evaluate.interpret.answer import SCHEMA

BODY_BYTES = 1_000_000

_SAFE_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; "
        "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


class Reply(JSONResponse):
    def render(self, content: Any) -> bytes:
        """In ASCII, since a message may quote half of a surrogate pair, which UTF-8 cannot hold."""
        return json.dumps(content, allow_nan=False, separators=(",", ":")).encode()


def refusal(status: int, message: str, **more: Any) -> JSONResponse:
    return Reply({"schema": SCHEMA, "error": message, "fact": None, **more}, status)


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host == "localhost"


class Guard:
    """`host` is the address that the server is bound to."""

    def __init__(self, app: ASGIApp, host: str) -> None:
        self.app = app
        self.host = host.lower()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_safely(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_SAFE_HEADERS)
            await send(message)

        headers = Headers(scope=scope)
        if refused := self._refused(scope["method"], headers):
            return await refused(scope, receive, send_safely)
        try:
            body = await _body(headers, receive)
        except ClientDisconnect:
            return None
        if body is None:
            too_large = refusal(413, f"The request is larger than {BODY_BYTES:,} bytes. Send less at a time.")
            return await too_large(scope, receive, send_safely)
        waiting: list[Message] = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return waiting.pop() if waiting else await receive()

        await self.app(scope, replay, send_safely)

    def _refused(self, method: str, headers: Headers) -> JSONResponse | None:
        host = headers.get("host", "")
        if not self._is_own(host):
            return refusal(400, "This server does not answer to that host name. Use the address that it printed.")
        origin, site = headers.get("origin"), headers.get("sec-fetch-site", "same-origin")
        foreign = origin not in (None, f"http://{host}") or site not in ("same-origin", "none")
        if foreign and method not in ("GET", "HEAD"):
            return refusal(403, "A page from another site cannot send to this server.")
        return None

    def _is_own(self, host: str) -> bool:
        """A name can be pointed at this machine by anyone, so only its own is trusted. An address cannot."""
        try:
            name = "" if "@" in host else urlsplit(f"//{host}").hostname or ""
        except ValueError:
            return False
        served = bool(name) and (name == self.host or bool(_address(name)))
        return is_loopback(name) or (served and not is_loopback(self.host))


async def _body(headers: Headers, receive: Receive) -> bytes | None:
    """None if it is too large. Some excess is read and dropped, so that the sender gets the refusal and not a reset."""
    declared = headers.get("content-length", "")
    if declared.isdigit() and int(declared) > BODY_BYTES and "expect" in headers:
        return None
    chunks, size, more = [], 0, True
    while more and size <= 64 * BODY_BYTES:
        message = await receive()
        if message["type"] == "http.disconnect":
            raise ClientDisconnect
        size += len(message.get("body", b""))
        chunks += [message.get("body", b"")] if size <= BODY_BYTES else []
        more = message.get("more_body", False)
    return b"".join(chunks) if size <= BODY_BYTES else None
