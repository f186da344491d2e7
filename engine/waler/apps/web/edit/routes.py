"""What the Edit view asks of the server. These routes are the page's own, and not public."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, HTTPException, Request, Response
from fastapi.responses import JSONResponse
from pydantic import BaseModel, ConfigDict, StringConstraints

from waler.apps.web.api import Shelf
from waler.apps.web.edit import analysis
from waler.apps.web.guard import refusal
from waler.apps.web.shapes import Units
from waler.apps.web.workers import TooSlow, within
from waler.base.errors import RuleError
from waler.committee.proposals import drafts, placing
from waler.committee.proposals.drafts import Draft
from waler.committee.proposals.user_folder import Changed, OutOfBounds, OwnFiles, text_of, version_of

_OFF = "Editing is off. Start the server with a folder of your own, and without --host: waler serve --spec DIR"
_READ_SECONDS = 20

# A constraint makes pydantic refuse text that has no UTF-8 form.
Text = Annotated[str, StringConstraints(min_length=0)]


class Restated(BaseModel):
    section: Text
    version: str


class Typed(BaseModel):
    model_config = ConfigDict(extra="forbid")

    path: Text
    text: Text
    version: str | None = None
    """Of the file when it was opened; None if it did not exist."""
    restates: Restated | None = None
    edition: Text = ""
    units: Units = None
    despite_errors: bool = False


class Proposal(BaseModel):
    name: Text
    extends: Text


def own_files(request: Request) -> Iterator[OwnFiles]:
    if not request.app.state.editable:
        raise HTTPException(403, _OFF)
    try:
        yield OwnFiles(request.app.state.library.folder)
    except OutOfBounds as error:
        raise HTTPException(403, str(error)) from None
    except Changed as error:
        raise HTTPException(409, str(error)) from None


Files = Annotated[OwnFiles, Depends(own_files)]

router = APIRouter(prefix="/edit")


@router.get("/files")
def list_files(files: Files) -> dict[str, Any]:
    return {"folder": str(files.root), "files": files.names()}


@router.get("/file")
def open_file(files: Files, path: str) -> dict[str, Any]:
    if (data := files.read(path)) is None:
        raise HTTPException(404, f"There is no file {path} in {files.folder}. Choose one from the list.")
    return {"path": path, "text": text_of(path, data), "version": version_of(data), "restates": None}


@router.get("/provisions")
def list_provisions(files: Files, edition: str) -> dict[str, Any]:
    return within(_READ_SECONDS, "Reading the rules", placing.list_provisions, files, edition)


@router.get("/provision")
def open_provision(files: Files, edition: str, section: str) -> dict[str, Any]:
    return within(_READ_SECONDS, "Reading the rules", placing.open_provision, files, edition, section)


@router.post("/proposal")
def start_proposal(files: Files, library: Shelf, proposal: Proposal) -> dict[str, Any]:
    placing.start_proposal(files, proposal.name, library.plan(proposal.extends))
    return {"name": proposal.name}


@router.post("/format")
def format_text(files: Files, typed: Typed) -> dict[str, Any]:
    return {"text": analysis.bounded(_READ_SECONDS, "Formatting", drafts.formatted, typed.text)}


@router.post("/analysis/{stage}")
def analyse(
    files: Files, stage: Literal["errors", "lint", "changes", "scenarios", "effects"], typed: Typed
) -> dict[str, Any]:
    draft = _draft(files, typed)
    return analysis.errors(draft) if stage == "errors" else analysis.run_stage(stage, draft, typed.units)


@router.post("/save")
def save(files: Files, typed: Typed) -> Response:
    """A refusal with `warning` can be overruled by `despite_errors`."""
    files.verify_unchanged(typed.path, typed.version)
    text = _draft(files, typed).amendment(typed.restates.version) if typed.restates else _text(typed)
    if not typed.despite_errors and (warning := _warning(files, typed)):
        return refusal(422, warning, warning=True)
    return JSONResponse({"path": typed.path, "text": text, "version": files.save(typed.path, text, typed.version)})


def _text(typed: Typed) -> str:
    return typed.text.replace("\r\n", "\n").replace("\r", "\n")


def _draft(files: OwnFiles, typed: Typed) -> Draft:
    section = typed.restates.section if typed.restates else None
    return analysis.draft_of(files, typed.path, _text(typed), section, typed.edition)


def _warning(files: OwnFiles, typed: Typed) -> str | None:
    try:
        draft = _draft(files, typed)
        findings = analysis.run_stage("lint", draft, typed.units)["findings"]
    except (TooSlow, RuleError) as error:
        return f"The text could not be checked. {error}"
    if not (errors := [each for each in findings if each["severity"] == "error"]):
        return None
    effect = "The edition will not load until it is mended." if draft.plan is None else "Results may be affected."
    return f"The rules have {len(errors)} error{'s' * (len(errors) > 1)}. {errors[0]['message']} {effect}"
