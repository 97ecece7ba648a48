from PyQt5.QtXml import *  # noqa: F403
