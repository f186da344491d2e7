"""What the Check view asks of the server. These routes are the page's own, and not public."""

from fastapi import APIRouter

router = APIRouter()
