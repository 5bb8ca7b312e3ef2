"""Where the stand-alone program starts."""

import sys

from hullgui.cli.main import main

sys.exit(main())
