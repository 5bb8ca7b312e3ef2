"""Where the stand-alone program starts."""

import os
import sys

from hullgui.cli.main import main
from hullgui.ui.widgets.girder_view.probe import PROBE_VARIABLE, try_opengl

if os.environ.get(PROBE_VARIABLE):
    try_opengl()
sys.exit(main())
