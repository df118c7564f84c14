"""How a widget shows in a cell: live if it can be, and otherwise as a picture and one line."""

import base64
from html import escape
from typing import Any

from ipywidgets import Widget

from degenlearn.views.assets import for_static_page, needs_python


class Previewed(Widget):
    """A widget that saves a PNG and a stable text beside itself, for GitHub and for nbval."""

    def preview(self) -> bytes:
        raise NotImplementedError

    def static_html(self) -> str:
        """Return what stands for this widget in a page with no kernel."""
        raise NotImplementedError

    def static_picture(self, alt: str, what: str) -> str:
        data = base64.b64encode(self.preview()).decode()
        return f'<img alt="{escape(alt)}" src="data:image/png;base64,{data}">{needs_python(what)}'

    def _repr_mimebundle_(self, **options: Any) -> Any:
        if for_static_page():
            return {"text/plain": repr(self), "text/html": self.static_html()}
        view = {"version_major": 2, "version_minor": 0, "model_id": self.model_id}
        return {
            "text/plain": repr(self),
            "image/png": base64.b64encode(self.preview()).decode(),
            "application/vnd.jupyter.widget-view+json": view,
        }
