using FastEndpoints;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.UseTwoStep;

[CredentialAttempt]
internal sealed class RenewRecoveryCodesEndpoint(TwoStepHandler handler)
    : ApiEndpoint<OwnPassword, RecoveryCodes>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/account/two-step/recovery-codes",
        OpenTo.Verified,
        new ApiDoc(new Phrase("Заменя резервните кодове с нови.", "Replaces the recovery codes."))
    )
    {
        Refuses = [409],
    };

    protected override Task<Result<RecoveryCodes>> RunAsync(OwnPassword request, CancellationToken cancellation) =>
        handler.RenewRecoveryCodesAsync(request.Password, cancellation);
}
