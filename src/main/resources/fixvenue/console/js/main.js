import { startAway } from "./away.js";
import { startCertification } from "./certification.js";
import { startChart } from "./chart.js";
import { startHeader } from "./header.js";
import { startKeys } from "./keys.js";
import { startLadder } from "./ladder.js";
import { startLink } from "./link.js";
import { startMarket } from "./market.js";
import { startOperator } from "./operator.js";
import { startOrders } from "./orders.js";
import { startReports } from "./reports.js";
import { startRouting } from "./routing.js";
import { startSessions } from "./sessions.js";
import { startTabs } from "./tabs.js";
import { startTicket } from "./ticket.js";
import { startTrades } from "./trades.js";

startMarket();
startHeader();
startLadder();
startChart();
startTicket();
startReports();

startOrders();
startTrades();
startSessions();
startAway();
startRouting();
startOperator();
startCertification();

startLink();
startTabs();
startKeys();
