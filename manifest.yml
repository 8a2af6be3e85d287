# For Socket Mode in one workspace. "hoststand manifest" prints the one for any other mode.
display_information:
  name: Hoststand
  description: The restaurant's reservation book, run from Slack.
  background_color: '#1f3d36'
features:
  bot_user:
    display_name: Hoststand
    always_online: true
  app_home:
    home_tab_enabled: true
    messages_tab_enabled: true
    messages_tab_read_only_enabled: false
  shortcuts:
    - name: Book from this message
      type: message
      callback_id: book-from-message
      description: Read a reservation out of this message
  slash_commands:
    - command: /reserve
      description: Book, change or look up a reservation
      usage_hint: book 4 for Ana at 7:15 tomorrow
      should_escape: false
    - command: /inventory
      description: Set when and how many parties you take, and the tables
      usage_hint: add 5pm-10pm 3 parties of 4
      should_escape: false
    - command: /restaurant
      description: Settings, people, import, export and reports
      usage_hint: settings
      should_escape: true
oauth_config:
  scopes:
    bot:
      - app_mentions:read
      - chat:write
      - commands
      - files:read
      - files:write
      - im:history
      - im:write
      - users:read
settings:
  event_subscriptions:
    bot_events:
      - app_home_opened
      - app_mention
      - message.im
  interactivity:
    is_enabled: true
  socket_mode_enabled: true
  org_deploy_enabled: false
  token_rotation_enabled: false
