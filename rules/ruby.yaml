# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: state
exact: true
rules:
  - name: rails-migrations
    commands: [rails, rake, rspec, bundle]
    errors: Migrations are pending
    # A migration writes to whichever database the settings name.
    destructive: true
    suggest:
      - '{{words({{err::^\s*((?:bin/)?(?:rails|rake) db:migrate.*)$}})}} && {{command}}'
      - {when: '!err_matches(db:migrate)', fix: 'rails db:migrate && {{command}}'}
    reason: migrations are pending
    examples:
      - line: rspec
        output: "Migrations are pending. To resolve this issue, run:\n\n        bin/rails db:migrate RAILS_ENV=test"
        fix: bin/rails db:migrate RAILS_ENV=test && rspec
        also: [{output: Migrations are pending., fix: rails db:migrate && rspec}]
        not: [{output: 1 failure}]
  - name: bundle-install
    commands: [rails, rake, rspec, bundle, jekyll]
    when: '!subcommand(install)'
    errors: Run .bundle install. to install missing gems|Could not find .* in locally installed gems
    suggest: bundle install && {{command}}
    reason: gems are missing
    examples:
      - line: rails s
        output: Could not find puma-6.4.0 in locally installed gems
        fix: bundle install && rails s
        not: [bundle install, {output: Address already in use}]
  - name: bundle-exec
    commands: [rails, rake, rspec, jekyll, rubocop]
    errors: Prepending .bundle exec. to your command
    suggest: bundle exec {{command}}
    reason: the Gemfile wants another version
    examples:
      - line: rake test
        output: Prepending `bundle exec` to your command may solve this.
        fix: bundle exec rake test
        not: [{output: 1 failure}]
  - name: gem-user-install
    commands: [gem]
    when: subcommand(install), !flag(--user-install)
    errors: Gem::FilePermissionError
    suggest: '{{insert[1](--user-install)}}'
    reason: install it for your user, not for the system
    priority: certain
    examples:
      - line: gem install rake
        output: 'ERROR:  While executing gem ... (Gem::FilePermissionError)'
        fix: gem install --user-install rake
        not: [gem uninstall rake, gem install --user-install rake, {output: 'ERROR:  Could not find a valid gem'}]
