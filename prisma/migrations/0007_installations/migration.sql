CREATE TABLE installations (
  workspace_id text PRIMARY KEY,
  name text NOT NULL,
  enterprise_id text,
  token text,
  bot_user_id text NOT NULL,
  scopes text[] NOT NULL DEFAULT '{}',
  installed_by text NOT NULL,
  installed_at timestamptz(3) NOT NULL
);
