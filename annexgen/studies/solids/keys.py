from annexgen.project.schema.quantities import Diameter
from annexgen.project.schema.settings import Section, Setting, setting
from annexgen.project.schema.study_keys import StudyKeys
from annexgen.project.schema.values import Flag


class Solids(StudyKeys, Section):
    """The bore that the solids of wastewater need. It is checked for any wastewater, with a standby pump."""

    section = "solids"
    runs_unasked = True

    grinder: Setting[Flag] = setting("The pumps grind the solids.", False)
    least_bore: Setting[Diameter | None] = setting(
        "Of any pipe; by default 80 mm, or 32 mm after a grinder.", None
    )
