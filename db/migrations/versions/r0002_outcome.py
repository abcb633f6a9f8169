"""Lists a record's outcome. Entries saved before this have none, and keep none."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("entries", sa.Column("outcome", sa.String, nullable=True))
