"""Write the sample ships anew after a change to the templates: python packaging/samples.py"""

from hullgui.files.project_file import load, save
from hullgui.runtime.folders import SAMPLES
from hullgui.templates.whole_ship.samples import SAMPLE_SHIPS, complete_sample

if __name__ == "__main__":
    for name in SAMPLE_SHIPS:
        path = SAMPLES / f"{name}.hull"
        save(complete_sample(name, load(path)), path)
