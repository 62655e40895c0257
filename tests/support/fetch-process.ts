// A process of its own, for tests that kill one or run two. It fetches what is due at the time in
// its first argument, or runs the timer when that is "timer".
import { connect, disconnect } from "@/db/connection";
import { fetchDueSources } from "@/lib/intake/fetching/fetch-due";
import { startTimer } from "@/lib/operations/jobs/timer";

const [, , when = ""] = process.argv;

connect(process.env.DATABASE_URL!);
if (when === "timer") {
  const timer = startTimer();
  process.once("SIGTERM", () => void timer.stop().then(disconnect));
} else {
  await fetchDueSources(new Date(when)).finally(disconnect);
}
