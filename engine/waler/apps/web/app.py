"""Puts the server together, and turns each kind of error into one kind of reply."""

import os
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.types import Scope

from waler.apps.web import api
from waler.apps.web.check import routes as checking
from waler.apps.web.edit import routes as editing
from waler.apps.web.guard import Guard, Reply, is_loopback, refusal
from waler.apps.web.library import Library
from waler.apps.web.read import routes as reading
from waler.apps.web.workers import TooSlow
from waler.base.errors import InputError, RuleError
from waler.base.version import __version__
from waler.language.loading import DEFAULT_EDITION

LOOPBACK = "127.0.0.1"

_CONTENT_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
}


class _Workbench(StaticFiles):
    """The machine's own table of types may call a script plain text, and a browser then refuses to run it."""

    def file_response(
        self, full_path: str | os.PathLike[str], stat_result: os.stat_result, scope: Scope, status_code: int = 200
    ) -> Response:
        response = super().file_response(full_path, stat_result, scope, status_code)
        # On "not modified" too, which corrects the type of a copy that the browser holds.
        response.headers["Content-Type"] = _CONTENT_TYPES.get(Path(full_path).suffix, "application/octet-stream")
        return response


def create_app(folder: str | None = None, host: str = LOOPBACK, edition: str = DEFAULT_EDITION) -> FastAPI:
    """Editing needs a folder of the user's own, and a server that only this machine can reach."""
    # FastAPI's own pages of documentation load their scripts from the internet.
    app = FastAPI(
        title="Waler",
        version=__version__,
        description=(
            "Waler is not an ACI product. The specification is an unadopted draft. A design needs a qualified engineer."
        ),
        default_response_class=Reply,
        docs_url=None,
        redoc_url=None,
    )
    app.state.library = Library(folder, edition)
    app.state.editable = folder is not None and is_loopback(host)
    app.include_router(api.router)
    for page in (checking, reading, editing):
        app.include_router(page.router, prefix="/page", include_in_schema=False)
    app.add_api_route("/api/v1/openapi.json", app.openapi, include_in_schema=False)
    app.mount("/", _Workbench(directory=Path(__file__).with_name("static"), html=True))
    app.add_middleware(Guard, host=host)
    for kind in (InputError, RuleError, TooSlow, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, _refuse)
    return app


def _refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, InputError):
        return refusal(422, str(error), fact=error.fact)
    if isinstance(error, RuleError):
        return refusal(422, str(error), findings=[diagnostic.to_dict() for diagnostic in error.diagnostics])
    if isinstance(error, RequestValidationError):
        faults = (f"{'.'.join(map(str, each['loc']))}: {each['msg']}." for each in error.errors())
        return refusal(422, "\n".join(faults))
    if isinstance(error, HTTPException):
        return refusal(error.status_code, error.detail)
    if isinstance(error, TooSlow):
        return refusal(503, str(error))
    return refusal(500, f"A fault in Waler stopped this request, so there is no result: {error!r}.")
