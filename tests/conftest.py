import gc

import pytest

from hydromemo.core.memory import OBJECTS_BETWEEN_COLLECTIONS

pytest.register_assert_rewrite("support")
gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)  # as the commands do
