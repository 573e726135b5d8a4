//! What a command is: its help, its arguments and the function that runs it.

use std::fmt::Write;

use clap::{Arg, ArgAction};

use super::{
    app::App,
    arguments::{Args, input_options, takes_stdin},
};

/// All about one command. Help, man pages and completions are made from it.
pub(super) struct Command {
    pub(super) name: &'static str,
    pub(super) aliases: &'static [&'static str],
    /// One line, without a full stop.
    pub(super) summary: &'static str,
    /// Paragraphs that `--help` and the man page add.
    pub(super) details: &'static str,
    /// A section before the examples: a heading that ends in a colon, and indented lines.
    pub(super) reference: fn() -> String,
    /// The operands in the usage line, where their roles differ: `[A E M]`.
    pub(super) synopsis: &'static str,
    /// Shell lines behind `$`, each followed by what it prints. The tests run them.
    pub(super) examples: &'static [&'static str],
    /// What status 1 means, if the command has it.
    pub(super) no: &'static str,
    /// What status 3 means, if the command has it.
    pub(super) unfinished: &'static str,
    /// Called only for the command that runs.
    pub(super) arguments: fn() -> Vec<Arg>,
    pub(super) run: fn(&Args, &App) -> anyhow::Result<()>,
}

impl Command {
    /// The values of the fields that a command leaves out.
    pub(super) const DEFAULT: Self = Self {
        name: "",
        aliases: &[],
        summary: "",
        details: "",
        reference: String::new,
        synopsis: "",
        examples: &[],
        no: "",
        unfinished: "",
        arguments: Vec::new,
        run: |_, _| unreachable!("every command sets `run`"),
    };

    pub(super) fn is_called(&self, name: &[u8]) -> bool {
        self.name.as_bytes() == name || self.aliases.iter().any(|alias| alias.as_bytes() == name)
    }

    /// Its own arguments, and the options for stdin if it can read numbers there.
    pub(super) fn all_arguments(&self) -> Vec<Arg> {
        let mut arguments = (self.arguments)();
        if arguments.iter().any(takes_stdin) {
            arguments.extend(input_options());
        }
        arguments
    }

    pub(super) fn to_clap(&self) -> clap::Command {
        let arguments = self.all_arguments();
        let has_own_help = arguments
            .iter()
            .any(|argument| matches!(argument.get_action(), ArgAction::Help));
        // Text in the template is never wrapped, so an example can always be copied.
        let template = format!(
            "{{about-with-newline}}\n{{usage-heading}} {{usage}}\n\n{{all-args}}\n\n{}",
            self.closing_sections()
        );
        let mut command = clap::Command::new(self.name)
            .visible_aliases(self.aliases)
            .about(self.summary)
            .help_template(template)
            .disable_help_flag(has_own_help)
            .args(arguments);
        if !self.details.is_empty() {
            command = command.long_about(format!("{}\n\n{}", self.summary, self.details));
        }
        if !self.synopsis.is_empty() {
            let usage = format!("numth {} [OPTIONS] {}", self.name, self.synopsis);
            command = command.override_usage(usage);
        }
        command
    }

    /// The end of the help. A section is a heading that ends in a colon, and indented lines.
    pub(super) fn closing_sections(&self) -> String {
        let mut text = (self.reference)();
        text += if text.is_empty() {
            "Examples:\n"
        } else {
            "\nExamples:\n"
        };
        for line in self.examples {
            let _ = writeln!(text, "  {line}");
        }
        text += "\nExit status:";
        let statuses = ["done", self.no, "bad input, usage or I/O", self.unfinished];
        for (status, meaning) in statuses.iter().enumerate() {
            if !meaning.is_empty() {
                let _ = write!(text, "\n  {status}  {meaning}");
            }
        }
        text
    }
}
