from PyQt5.QtNetwork import *  # noqa: F403
