import type { Command } from "commander";
import { addPerson, createSignInLink } from "@/lib/people/accounts/people";
import { withDatabase } from "../database";
import { orExit, report } from "../output";

export function addUserCommands(program: Command): void {
  const user = program.command("user").description("create accounts and sign-in links");
  user
    .command("add <email>")
    .description("create an account, or change its role")
    .requiredOption("--role <role>", "reviewer or admin", (role) => role.toLowerCase())
    .action((email: string, { role }: { role: string }) =>
      withDatabase(async (caller) => {
        orExit(await addPerson(caller, { email, role }));
        report({ email, role }, [
          `${email} has the role ${role}. For a sign-in link, run: cairn user link ${email}`,
        ]);
      }),
    );
  user
    .command("link <email>")
    .description("print a sign-in link that works once, for an hour")
    .action((email: string) =>
      withDatabase(async (caller) => {
        const url = orExit(await createSignInLink(caller, { email }));
        report({ url }, [url]);
      }),
    );
}
