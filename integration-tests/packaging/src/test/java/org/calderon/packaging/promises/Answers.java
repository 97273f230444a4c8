package org.calderon.packaging.promises;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What an installation says of itself when a user asks.
 *
 * @param helpPages those of every command
 * @param services as JSON, with their settings
 * @param studySettings as JSON: the settings that belong to no service
 * @param shellCommands one a line, each after its scope
 * @param frameworkExports the system bundle's header Export-Package
 */
record Answers(
        List<String> helpPages, String services, String studySettings, String shellCommands, String frameworkExports) {

    static Answers of(Path installation, Path scratch) throws IOException {
        try (ShellSession shell = new ShellSession(installation, scratch)) {
            return new Answers(
                    helpPages(shell, "calderon"),
                    shell.ask("services --json"),
                    shell.ask("services study --json"),
                    shell.ask("$.variables") + shell.ask("$.commands"),
                    shell.ask("(($.context bundle 0) headers) get Export-Package"));
        }
    }

    private static List<String> helpPages(ShellSession shell, String command) throws IOException {
        String page = shell.ask(command + " --help");
        List<String> pages = new ArrayList<>(List.of(page));
        for (String subcommand : new HelpPage(page).subcommands()) {
            pages.addAll(helpPages(shell, command + " " + subcommand));
        }
        return pages;
    }

    void describe(Promises promises) throws Exception {
        helpPages.forEach(page -> new HelpPage(page).describe(promises));
        Services.describe(services, studySettings, promises);
        shellCommands
                .lines()
                .filter(line -> line.contains(":"))
                .forEach(command -> promises.add("shell-command " + command.replace("*:", "")));
        Jars.describeFramework(frameworkExports.strip(), promises);
    }
}
