namespace Unpopular.Community.ShowActivity;

internal sealed record ActivityJson(int Places, int Comments, int Replies, int LikesReceived, int DaysSinceJoining);
