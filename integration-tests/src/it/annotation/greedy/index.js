for (const kept = []; ; ) kept.push(new Array(10000).fill(0.5))
